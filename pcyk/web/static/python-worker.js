// The worker. Its first message says where Python is; each later one is a request for pcyk.web.site.in_browser.

const DOWNLOADS = 0.8; // their share of the progress bar
const fetchPlainly = fetch;

const fail = (error) => postMessage({ failure: String(error) });

/** Pyodide fetches its own files, says nothing of how far it is, and can wait for ever for one that is missing. */
function watchDownloads(size) {
  let loaded = 0;
  const counter = () =>
    new TransformStream({
      transform(chunk, controller) {
        postMessage({ progress: DOWNLOADS * Math.min(1, (loaded += chunk.length) / size) });
        controller.enqueue(chunk);
      },
    });
  self.fetch = async (address, options) => {
    try {
      const response = await fetchPlainly(address, options);
      if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
      // Not every host knows this type, and browsers insist on it.
      const headers = response.url.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : {};
      return new Response(response.body.pipeThrough(counter()), { headers });
    } catch (error) {
      fail(error);
      throw error;
    }
  };
}

async function load({ runtime, archive, size, settings }) {
  watchDownloads(size);
  importScripts(`${runtime}pyodide.js`);
  const [python, packages] = await Promise.all([
    loadPyodide({ indexURL: runtime, packages: ["numpy"] }),
    fetch(archive).then((response) => response.arrayBuffer()),
  ]);
  postMessage({ progress: (1 + DOWNLOADS) / 2 });
  python.unpackArchive(packages, "zip");
  const answerer = python.pyimport("pcyk.web.site.in_browser").start(settings);
  onmessage = ({ data: { route, body, name } }) => {
    const bytes = python.toPy(body);
    const reply = answerer.reply(route, bytes, name);
    const [status, type, content] = reply.toJs();
    for (const proxy of [bytes, reply]) proxy.destroy();
    postMessage({ reply: { status, type, body: content } });
  };
  postMessage({ isReady: true });
}

onmessage = ({ data }) => load(data).catch(fail);
onunhandledrejection = ({ reason }) => fail(reason);
