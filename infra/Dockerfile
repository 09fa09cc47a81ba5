# One image for all services. Build it from the repository's root: docker build -f infra/Dockerfile .
FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
# `npm ci` also builds dist/.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/LICENSE /app/NOTICE.md ./
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
RUN ln -s /app/bin/porchlight.js /usr/local/bin/porchlight && install -d -o node -g node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 PORCHLIGHT_DATA_DIR=/data
# The image's user `node`, by number so that Kubernetes can tell it is not root.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["porchlight"]
CMD ["serve"]
