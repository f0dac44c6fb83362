apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: deny-all
  namespace: dicrotic-workers
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-dns
  namespace: dicrotic-workers
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: dicrotic-worker
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
      to:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: kube-system
          podSelector:
            matchLabels:
              k8s-app: kube-dns
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: run
  namespace: dicrotic-workers
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: dicrotic-worker
      app.kubernetes.io/component: run
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 8080}
      to:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: dicrotic
          podSelector:
            matchLabels:
              app.kubernetes.io/name: training-service
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: shard
  namespace: dicrotic-workers
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: dicrotic-worker
      app.kubernetes.io/component: shard
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 8080}
      to:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: dicrotic
          podSelector:
            matchLabels:
              app.kubernetes.io/name: dataset-service
