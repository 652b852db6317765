// A webpack loader for TypeScript, so that the plugin has another loader's source map to carry on.
const { transformSync } = require('esbuild')

module.exports = function (source) {
  const { code, map } = transformSync(source, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath })
  this.callback(null, code, JSON.parse(map))
}
