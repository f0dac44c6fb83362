apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
  - postgres.yaml
  - kafka.yaml
  - s3.yaml
patches:
  - path: sizes.yaml
  - path: network.yaml
  # With one replica of each there is nothing to scale or to keep up.
  - target: {kind: HorizontalPodAutoscaler|PodDisruptionBudget}
    patch: |-
      $patch: delete
      apiVersion: policy/v1
      kind: PodDisruptionBudget
      metadata:
        name: any
