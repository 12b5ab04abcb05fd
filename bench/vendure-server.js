// Vendure on SQLite, with previews at 1600 px and its telemetry off.
process.env.NODE_ENV = 'production';
process.env.VENDURE_DISABLE_TELEMETRY = 'true';
const fs = require('node:fs');
const path = require('node:path');
const { bootstrap, DefaultLogger, LogLevel } = require('@vendure/core');
const { AssetServerPlugin } = require('@vendure/asset-server-plugin');

const [data, port, password] = process.argv.slice(2);
const database = path.join(data, 'vendure.sqlite');
bootstrap({
  apiOptions: { hostname: '127.0.0.1', port: Number(port) },
  authOptions: { tokenMethod: 'bearer', superadminCredentials: { identifier: 'bench', password } },
  dbConnectionOptions: { type: 'better-sqlite3', database, enableWAL: true, synchronize: !fs.existsSync(database), logging: false },
  paymentOptions: { paymentMethodHandlers: [] },
  logger: new DefaultLogger({ level: LogLevel.Warn }),
  plugins: [AssetServerPlugin.init({ route: 'assets', assetUploadDir: path.join(data, 'assets'), previewMaxWidth: 1600, previewMaxHeight: 1600 })],
});
