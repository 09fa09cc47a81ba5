# The six services. They are one list so that they can share the image and the pod's settings.
apiVersion: v1
kind: List
items:
  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-api }
    spec:
      replicas: 2
      # Two releases must not share a database, so the old pods stop before the new ones start.
      strategy: &strategy { type: Recreate }
      selector:
        matchLabels: &api { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: api }
      template:
        metadata: { labels: *api }
        spec:
          <<: &pod
            automountServiceAccountToken: false
            # Kubernetes would add variables such as PORCHLIGHT_API_PORT for each Service.
            enableServiceLinks: false
            terminationGracePeriodSeconds: 40
            securityContext:
              runAsNonRoot: true
              seccompProfile: { type: RuntimeDefault }
            volumes: [{ name: tmp, emptyDir: {} }]
          containers:
            - args: [serve, api]
              <<: &container
                name: porchlight
                # Build infra/Dockerfile, push it to your own registry, and name it here.
                image: registry.example.com/porchlight:0.1.0
                envFrom:
                  - configMapRef: { name: porchlight }
                  - secretRef: { name: porchlight }
                ports: [{ name: http, containerPort: 8080 }]
                # The port opens only after the migrations.
                startupProbe:
                  httpGet: { path: /healthz, port: http }
                  periodSeconds: 2
                  failureThreshold: 150
                # Not /readyz: a restart cannot mend an outage of Postgres or Kafka.
                livenessProbe:
                  httpGet: { path: /healthz, port: http }
                  timeoutSeconds: 5
                readinessProbe:
                  httpGet: { path: /readyz, port: http }
                  timeoutSeconds: 5
                # Lets the Service stop sending requests before the port closes.
                lifecycle:
                  preStop:
                    exec: { command: [sleep, '5'] }
                resources:
                  requests: { cpu: 100m, memory: 384Mi }
                  limits: { memory: 2Gi }
                securityContext:
                  allowPrivilegeEscalation: false
                  readOnlyRootFilesystem: true
                  capabilities: { drop: [ALL] }
                volumeMounts: [{ name: tmp, mountPath: /tmp }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-web }
    spec:
      replicas: 2
      strategy: *strategy
      selector:
        matchLabels: &web { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: web }
      template:
        metadata: { labels: *web }
        spec:
          <<: *pod
          containers: [{ <<: *container, args: [serve, web] }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-enricher }
    spec:
      replicas: 2
      strategy: *strategy
      selector:
        matchLabels: &enricher { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: enricher }
      template:
        metadata: { labels: *enricher }
        spec:
          <<: *pod
          containers: [{ <<: *container, args: [serve, enricher] }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-account-monitor }
    spec:
      replicas: 2
      strategy: *strategy
      selector:
        matchLabels:
          &account-monitor {
            app.kubernetes.io/name: porchlight,
            app.kubernetes.io/component: account-monitor,
          }
      template:
        metadata: { labels: *account-monitor }
        spec:
          <<: *pod
          containers: [{ <<: *container, args: [serve, account-monitor] }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-attack-monitor }
    spec:
      replicas: 2
      strategy: *strategy
      selector:
        matchLabels:
          &attack-monitor { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: attack-monitor }
      template:
        metadata: { labels: *attack-monitor }
        spec:
          <<: *pod
          containers: [{ <<: *container, args: [serve, attack-monitor] }]

  - apiVersion: apps/v1
    kind: Deployment
    metadata: { name: porchlight-notifier }
    spec:
      replicas: 1
      strategy: *strategy
      selector:
        matchLabels: &notifier { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: notifier }
      template:
        metadata: { labels: *notifier }
        spec:
          <<: *pod
          containers: [{ <<: *container, args: [serve, notifier] }]
