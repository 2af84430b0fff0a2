FROM node:24-bookworm-slim AS sources
RUN npm install --global pnpm@12
WORKDIR /src
COPY . .

FROM sources AS build
RUN npm run build

FROM sources AS dependencies
RUN pnpm install --prod --frozen-lockfile --ignore-scripts --filter signalbox

FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4400 SIGNALBOX_DATA_DIR=/data SIGNALBOX_MODELS_DIR=/data/models
WORKDIR /app
COPY --from=dependencies /src/node_modules node_modules
COPY --from=build /src/package.json package.json
COPY --from=build /src/bin bin
COPY --from=build /src/migrations migrations
COPY --from=build /src/docs docs
COPY --from=build /src/examples examples
COPY --from=build /src/dist dist
RUN ln -s /app/bin/signalbox.js /usr/local/bin/signalbox && install -d -m 700 -o node -g node /data

USER node
VOLUME /data
EXPOSE 4400
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["signalbox"]
CMD ["serve"]
