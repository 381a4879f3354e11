// The first message is the compiled module, and is answered to show that the worker runs. Each later one is a job with
// the file that it is about. Its answers are pairs of progress, and then the reply's bytes or the cause of a failure.

/** @type {Promise<unknown> | undefined} */
let ready;

onmessage = async ({ data }) => {
  try {
    if (!ready) {
      await (ready = wasm_bindgen({ module_or_path: data }));
      return postMessage(new Uint8Array());
    }
    const [job, file] = data;
    const reply = wasm_bindgen.work(job, file, (done, total) => postMessage([done, total]));
    postMessage(reply, { transfer: [reply.buffer] });
  } catch (cause) {
    postMessage(String(cause));
  }
};

onmessageerror = () => postMessage("The module could not be passed to the worker.");
