// A webpack loader. The one use of import.meta.url that stays is the one by which webpack finds the WebAssembly file.
module.exports = (source) => source.replace(/(?<!\.wasm",)import\.meta\.url/g, "self.location.href");
