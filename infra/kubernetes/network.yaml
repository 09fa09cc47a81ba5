apiVersion: v1
kind: Service
metadata: { name: porchlight-api }
spec:
  selector: { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: api }
  ports: [{ name: http, port: 80, targetPort: http }]
---
apiVersion: v1
kind: Service
metadata: { name: porchlight-web }
spec:
  selector: { app.kubernetes.io/name: porchlight, app.kubernetes.io/component: web }
  ports: [{ name: http, port: 80, targetPort: http }]
---
# Its DNS name lists every pod, ready or not, for Prometheus.
apiVersion: v1
kind: Service
metadata: { name: porchlight-metrics }
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: porchlight }
  ports: [{ name: http, port: 8080, targetPort: http }]
---
# Only the pages that mail links to are public. The console, the API and /metrics stay inside.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: { name: porchlight }
spec:
  tls: [{ hosts: [porchlight.example.com], secretName: porchlight-tls }]
  rules:
    - host: porchlight.example.com
      http:
        paths:
          - path: /account
            pathType: Prefix
            backend:
              service: { name: porchlight-web, port: { name: http } }
