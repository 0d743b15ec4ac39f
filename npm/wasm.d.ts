/** The address of the wasm, for `init({ module_or_path })`. */
declare const address: string;
export default address;
