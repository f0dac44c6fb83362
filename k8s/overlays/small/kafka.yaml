apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: kafka
  namespace: dicrotic
spec:
  serviceName: kafka
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: kafka
  template:
    metadata:
      labels:
        app.kubernetes.io/name: kafka
        app.kubernetes.io/component: store
    spec:
      automountServiceAccountToken: false
      # The image would take a KAFKA_PORT for a setting.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: kafka
          image: apache/kafka:4.1.2
          ports:
            - {name: kafka, containerPort: 9092}
          env:
            - name: DICROTIC_KAFKA_PASSWORD
              valueFrom:
                secretKeyRef: {name: dicrotic, key: DICROTIC_KAFKA_PASSWORD}
            - name: CLUSTER_ID
              value: sC4hHTmPTYCGUSJnsjLLfw
            - name: KAFKA_NODE_ID
              value: "1"
            - name: KAFKA_PROCESS_ROLES
              value: broker,controller
            # The controller has no password, so it listens on loopback.
            - name: KAFKA_LISTENERS
              value: CLIENT://:9092,CONTROLLER://127.0.0.1:9093
            - name: KAFKA_ADVERTISED_LISTENERS
              value: CLIENT://kafka:9092
            - name: KAFKA_LISTENER_SECURITY_PROTOCOL_MAP
              value: CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
            - name: KAFKA_CONTROLLER_LISTENER_NAMES
              value: CONTROLLER
            - name: KAFKA_CONTROLLER_QUORUM_VOTERS
              value: 1@127.0.0.1:9093
            - name: KAFKA_INTER_BROKER_LISTENER_NAME
              value: CLIENT
            - name: KAFKA_SASL_ENABLED_MECHANISMS
              value: PLAIN
            - name: KAFKA_SASL_MECHANISM_INTER_BROKER_PROTOCOL
              value: PLAIN
            - name: KAFKA_LISTENER_NAME_CLIENT_PLAIN_SASL_JAAS_CONFIG
              value: >-
                org.apache.kafka.common.security.plain.PlainLoginModule required
                username="dicrotic" password="$(DICROTIC_KAFKA_PASSWORD)"
                user_dicrotic="$(DICROTIC_KAFKA_PASSWORD)";
            - name: KAFKA_LOG_DIRS
              value: /var/lib/kafka/data/log
            # There is no second copy, so an event reaches the disk before it is acknowledged.
            - name: KAFKA_LOG_FLUSH_INTERVAL_MESSAGES
              value: "1"
            # Events wait for a service that is down for long.
            - name: KAFKA_LOG_RETENTION_MS
              value: "-1"
            - name: KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR
              value: "1"
            - name: KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS
              value: "0"
            - name: KAFKA_HEAP_OPTS
              value: -Xms256m -Xmx512m
          # No liveness probe: a restart would only begin a long recovery again.
          readinessProbe:
            tcpSocket: {port: kafka}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 100m, memory: 640Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            # The image writes its settings and logs under /opt/kafka.
            readOnlyRootFilesystem: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /var/lib/kafka/data}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: kafka
  namespace: dicrotic
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: kafka
  ports:
    - {name: kafka, port: 9092}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kafka
  namespace: dicrotic
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: kafka
  policyTypes: [Ingress]
  ingress:
    - ports:
        - {port: 9092}
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/component: application
