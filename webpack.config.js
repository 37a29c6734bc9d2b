import { resolve } from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import CustomFunctionsMetadataPlugin from "custom-functions-metadata-plugin";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";
import webpack from "webpack";
import { helpPage } from "./scripts/help-page.js";
import { notices } from "./scripts/notices.js";

const { RawSource } = webpack.sources;

/** Adds the help page, the notices, and the one setting that Microsoft's generator leaves out of functions.json. */
function finishSite(compiler) {
  compiler.hooks.thisCompilation.tap("finishSite", (compilation) => {
    compilation.hooks.processAssets.tap("finishSite", () => {
      compilation.emitAsset("help.html", new RawSource(helpPage()));
      compilation.emitAsset("notices.txt", new RawSource(notices(compilation)));
      compilation.updateAsset("functions.json", (generated) => {
        return new RawSource(
          JSON.stringify({ allowErrorForDataTypeAny: true, ...JSON.parse(generated.source()) }, null, 2),
        );
      });
    });
  });
}

export default {
  mode: "production",
  entry: { addin: "./src/addin.ts" },
  // The manifest names addin.js, so that name is fixed; the page adds a hash to it.
  output: {
    path: resolve("dist/addin"),
    chunkFilename: "[name].[contenthash:8].js",
    assetModuleFilename: "[name].[contenthash:8][ext]",
    clean: true,
  },
  resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"] } },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
      { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
      // Left as it is, HiGHS's import.meta.url would become a path on the computer that built the site.
      { test: /highs\.mjs$/, loader: resolve("scripts/without-paths.cjs") },
    ],
  },
  optimization: {
    // Webpack's default minifier has produced blank pages without an error.
    minimizer: [
      new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, minimizerOptions: { compress: { passes: 3 } } }),
    ],
    // The worker is one file, so that it starts with one request.
    splitChunks: false,
  },
  // HiGHS is fetched only for a list that needs it.
  performance: { maxAssetSize: 480_000, assetFilter: (name) => !name.startsWith("highs.") },
  plugins: [
    new webpack.IgnorePlugin({ resourceRegExp: /^node:/ }),
    new CustomFunctionsMetadataPlugin({ input: "./src/excel/functions/declarations.ts", output: "functions.json" }),
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true, minify: false }),
    new CssPlugin({ chunkFilename: "[name].[contenthash:8].css" }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
    finishSite,
  ],
};
