apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: mtsp
resources:
  - settings.yaml
  - instance-ingest.yaml
  - result-aggregator.yaml
  - solver-worker.yaml
  - scaling.yaml
  - gateway.yaml
# Set each newName to where you have pushed that image.
images:
  - {name: mtsp/instance-ingest, newName: registry.example.org/mtsp/instance-ingest, newTag: 0.2.0}
  - {name: mtsp/result-aggregator, newName: registry.example.org/mtsp/result-aggregator, newTag: 0.2.0}
  - {name: mtsp/solver-worker, newName: registry.example.org/mtsp/solver-worker, newTag: 0.2.0}
