apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: s3
  namespace: dicrotic
spec:
  serviceName: s3
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: s3
  template:
    metadata:
      labels:
        app.kubernetes.io/name: s3
        app.kubernetes.io/component: store
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: s3
          image: versity/versitygw:v1.8.0
          ports:
            - {name: s3, containerPort: 7070}
          args: [--port, ":7070", --health, /health, --quiet, posix, /data]
          env:
            - name: ROOT_ACCESS_KEY
              valueFrom:
                secretKeyRef: {name: dicrotic, key: DICROTIC_S3_ACCESS_KEY}
            - name: ROOT_SECRET_KEY
              valueFrom:
                secretKeyRef: {name: dicrotic, key: DICROTIC_S3_SECRET_KEY}
          readinessProbe:
            httpGet: {path: /health, port: s3}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 50m, memory: 128Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 50Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: s3
  namespace: dicrotic
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: s3
  ports:
    - {name: s3, port: 7070}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: s3
  namespace: dicrotic
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: s3
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 7070}
      from:
        - podSelector:
            matchExpressions:
              - key: app.kubernetes.io/name
                operator: In
                values: [dataset-service, training-service, inference-service, evaluation-service]
