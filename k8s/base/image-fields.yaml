# So that an overlay's `images` renames the workers' images too.
images:
  - {kind: ConfigMap, path: data/DICROTIC_KUBERNETES_IMAGE}
  - {kind: ConfigMap, path: data/DICROTIC_KUBERNETES_GPU_IMAGE}
