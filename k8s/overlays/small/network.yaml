# The stores are pods here, so the base's rules for their ports can name them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-database-and-kafka
  namespace: dicrotic
spec:
  egress:
    - ports:
        - {port: 5432}
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: postgres
    - ports:
        - {port: 9092}
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-s3
  namespace: dicrotic
spec:
  egress:
    - ports:
        - {port: 7070}
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: s3
