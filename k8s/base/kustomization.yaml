apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
# There are two namespaces, so each resource names its own. A `namespace` here or in an overlay would merge them.
resources:
  - namespaces.yaml
  - settings.yaml
  - rbac.yaml
  - network.yaml
  - worker-network.yaml
  - dataset-service.yaml
  - training-service.yaml
  - inference-service.yaml
  - evaluation-service.yaml
  - web-ui.yaml
configurations:
  - image-fields.yaml
