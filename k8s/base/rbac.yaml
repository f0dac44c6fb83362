apiVersion: v1
kind: ServiceAccount
metadata:
  name: dataset-service
  namespace: dicrotic
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: training-service
  namespace: dicrotic
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: launcher
  namespace: dicrotic-workers
rules:
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [create, list, delete]
  # A pod's status tells why its worker has not started, or has stopped.
  - apiGroups: [""]
    resources: [pods]
    verbs: [list]
  # A Job owns the Secret with its lease token, so deleting the Job removes that too.
  - apiGroups: [""]
    resources: [secrets]
    verbs: [create]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: launcher
  namespace: dicrotic-workers
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: launcher}
subjects:
  - {kind: ServiceAccount, name: dataset-service, namespace: dicrotic}
  - {kind: ServiceAccount, name: training-service, namespace: dicrotic}
