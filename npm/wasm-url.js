export default new URL('./maxduo_bg.wasm', import.meta.url).href;
