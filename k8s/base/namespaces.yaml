apiVersion: v1
kind: Namespace
metadata:
  name: dicrotic
  labels:
    pod-security.kubernetes.io/enforce: restricted
    pod-security.kubernetes.io/warn: restricted
---
# Whoever may create Jobs can mount any Secret of their namespace, so the workers have their own.
apiVersion: v1
kind: Namespace
metadata:
  name: dicrotic-workers
  labels:
    pod-security.kubernetes.io/enforce: restricted
    pod-security.kubernetes.io/warn: restricted
