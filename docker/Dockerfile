# Every image, for linux/amd64. The context is the repository's root; docs/deployment.md lists the targets.

FROM eclipse-temurin:17-jdk-jammy AS sources
WORKDIR /src
COPY . .
# The commit, for the provenance of runs.
ARG REVISION=

FROM sources AS build
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    ./mvnw --batch-mode --no-transfer-progress package -Dmaven.test.skip=true \
      "-Ddicrotic.revision=${REVISION:++$REVISION}" --also-make \
      --projects dataset-service,training-service,inference-service,evaluation-service,web-ui,training-worker \
    && mkdir /worker \
    && mv training-worker/target/lib /worker/lib \
    && mv training-worker/target/dicrotic-training-worker-0.1.0.jar /worker/worker.jar

# It starts from the bare sources, so that the CPU's native jar cannot be left beside the GPU's.
FROM sources AS build-gpu
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    ./mvnw --batch-mode --no-transfer-progress package -Dmaven.test.skip=true \
      "-Ddicrotic.revision=${REVISION:++$REVISION}" --also-make \
      --projects training-worker -Dtensorflow.platform=linux-x86_64-gpu \
    && mkdir /worker \
    && mv training-worker/target/lib /worker/lib \
    && mv training-worker/target/dicrotic-training-worker-0.1.0.jar /worker/worker.jar \
    && test -f /worker/lib/tensorflow-core-native-*-linux-x86_64-gpu.jar \
    && test ! -e /worker/lib/tensorflow-core-native-*-linux-x86_64.jar

FROM eclipse-temurin:17-jre-jammy AS jre

# Compose's health checks need curl.
# Natives unpack into the home. A child worker gets no -Duser.home, and finds it in the user's entry.
FROM jre AS runtime
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 dicrotic \
    && useradd --uid 10001 --gid 10001 --home-dir /tmp --no-create-home --shell /usr/sbin/nologin dicrotic
ENV HOME=/tmp LANG=C.UTF-8 LC_ALL=C.UTF-8 MALLOC_ARENA_MAX=2 TF_CPP_MIN_LOG_LEVEL=2 TF_ENABLE_ONEDNN_OPTS=1
USER 10001:10001
WORKDIR /tmp

# TensorFlow 2.18 is built for CUDA 12.5 and cuDNN 9.3. NVIDIA's cudnn image of this CUDA has an older cuDNN.
# TensorFlow compiles some kernels as it runs, with the ptxas and libdevice that cuda-nvcc brings.
FROM nvidia/cuda:12.5.1-runtime-ubuntu22.04 AS runtime-gpu
RUN apt-get update \
    && apt-get install -y --no-install-recommends cuda-nvcc-12-5 curl libcudnn9-cuda-12=9.3.0.75-1 \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 dicrotic \
    && useradd --uid 10001 --gid 10001 --home-dir /tmp --no-create-home --shell /usr/sbin/nologin dicrotic
COPY --from=jre /opt/java/openjdk /opt/java/openjdk
ENV JAVA_HOME=/opt/java/openjdk PATH=/opt/java/openjdk/bin:$PATH
ENV HOME=/tmp LANG=C.UTF-8 LC_ALL=C.UTF-8 MALLOC_ARENA_MAX=2 TF_CPP_MIN_LOG_LEVEL=2
USER 10001:10001
WORKDIR /tmp

FROM runtime AS worker
COPY --from=build /worker /opt/dicrotic/worker
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-Duser.home=/tmp", "-jar", "/opt/dicrotic/worker/worker.jar"]

FROM runtime-gpu AS worker-gpu
COPY --from=build-gpu /worker /opt/dicrotic/worker
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-Duser.home=/tmp", "-jar", "/opt/dicrotic/worker/worker.jar"]

FROM runtime AS application
ENV DICROTIC_HOST=0.0.0.0 DICROTIC_PORT=8080
EXPOSE 8080
ENTRYPOINT ["java", "-Duser.home=/tmp", "-jar", "/opt/dicrotic/app/quarkus-run.jar"]

# Outside Kubernetes, workers are child processes of their service.
FROM application AS application-with-worker
COPY --from=build /worker /opt/dicrotic/worker
ENV DICROTIC_WORKER_JAR=/opt/dicrotic/worker/worker.jar

FROM application-with-worker AS dataset-service
COPY --from=build /src/dataset-service/target/quarkus-app /opt/dicrotic/app

FROM application-with-worker AS training-service
COPY --from=build /src/training-service/target/quarkus-app /opt/dicrotic/app

FROM worker-gpu AS training-service-gpu
COPY --from=build /src/training-service/target/quarkus-app /opt/dicrotic/app
ENV DICROTIC_HOST=0.0.0.0 DICROTIC_PORT=8080 DICROTIC_WORKER_JAR=/opt/dicrotic/worker/worker.jar
EXPOSE 8080
ENTRYPOINT ["java", "-Duser.home=/tmp", "-jar", "/opt/dicrotic/app/quarkus-run.jar"]

FROM application AS inference-service
COPY --from=build /src/inference-service/target/quarkus-app /opt/dicrotic/app

FROM application AS evaluation-service
COPY --from=build /src/evaluation-service/target/quarkus-app /opt/dicrotic/app

FROM application AS web-ui
COPY --from=build /src/web-ui/target/quarkus-app /opt/dicrotic/app
