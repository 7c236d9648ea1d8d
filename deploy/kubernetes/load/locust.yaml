apiVersion: v1
kind: Service
metadata:
  name: locust-master
spec:
  selector: { app.kubernetes.io/name: locust-master }
  ports:
    - { name: workers, port: 5557 }
---
apiVersion: batch/v1
kind: Job
metadata:
  name: locust-master
spec:
  backoffLimit: 0 # a run that fails is a result, not something to try again
  template:
    metadata:
      labels: { app.kubernetes.io/name: locust-master }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false # Locust would read the LOCUST_MASTER_… variables as options
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      volumes:
        - { name: temporary, emptyDir: {} }
      containers:
        - name: master
          image: athex-sim-locust
          imagePullPolicy: IfNotPresent
          command: [sh, -c]
          args:
            - >-
              exec locust -f "`athex-sim load --locustfile`" --master --master-bind-host 0.0.0.0 --master-bind-port 5557
              --headless --only-summary --expect-workers "$WORKERS" --expect-workers-max-wait 600 --host venue:9878
              --users "$SESSIONS" --spawn-rate "$SESSIONS" --run-time "$RUN_TIME" --athex-rate "$RATE"
          envFrom:
            - configMapRef: { name: run }
          ports:
            - { name: workers, containerPort: 5557 }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: temporary, mountPath: /tmp }
---
apiVersion: batch/v1
kind: Job
metadata:
  name: locust-workers
spec:
  parallelism: 2
  backoffLimit: 0
  template:
    metadata:
      labels: { app.kubernetes.io/name: locust-worker }
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false # Locust would read the LOCUST_MASTER_… variables as options
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      volumes:
        - { name: temporary, emptyDir: {} }
      containers:
        - name: worker
          image: athex-sim-locust
          imagePullPolicy: IfNotPresent
          command: [sh, -c]
          args: # the master waits for its workers, and they wait for the venue
            - >-
              until python -c 'import urllib.request as r; r.urlopen("http://venue:9880/readyz", timeout=5)' 2>/dev/null;
              do echo "waiting for the venue"; sleep 2; done;
              exec locust -f "`athex-sim load --locustfile`" --worker --master-host locust-master --master-port 5557
          resources:
            requests: { cpu: "1", memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: temporary, mountPath: /tmp }
