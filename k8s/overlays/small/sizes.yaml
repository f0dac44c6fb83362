apiVersion: v1
kind: ConfigMap
metadata:
  name: dicrotic
  namespace: dicrotic
data:
  DICROTIC_KUBERNETES_CPU: "1"
  DICROTIC_KUBERNETES_MEMORY: 4Gi
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: dataset-service
  namespace: dicrotic
spec:
  template:
    spec:
      containers:
        - name: dataset-service
          env:
            - name: DICROTIC_WORKER_SLOTS
              value: "1"
          resources:
            requests: {cpu: 100m, memory: 768Mi, ephemeral-storage: 2Gi}
            limits: {memory: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: training-service
  namespace: dicrotic
spec:
  replicas: 1
  template:
    spec:
      containers:
        - name: training-service
          env:
            - name: DICROTIC_WORKER_SLOTS
              value: "1"
          resources:
            requests: {cpu: 100m, memory: 512Mi, ephemeral-storage: 1Gi}
            limits: {memory: 1536Mi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inference-service
  namespace: dicrotic
spec:
  replicas: 1
  template:
    spec:
      containers:
        - name: inference-service
          resources:
            requests: {cpu: 250m, memory: 1Gi, ephemeral-storage: 1Gi}
            limits: {memory: 3Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: evaluation-service
  namespace: dicrotic
spec:
  template:
    spec:
      containers:
        - name: evaluation-service
          resources:
            requests: {cpu: 100m, memory: 512Mi, ephemeral-storage: 512Mi}
            limits: {memory: 2Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: web-ui
  namespace: dicrotic
spec:
  template:
    spec:
      containers:
        - name: web-ui
          resources:
            requests: {cpu: 50m, memory: 384Mi, ephemeral-storage: 256Mi}
            limits: {memory: 768Mi}
