// Python in a web worker, which answers one request at a time. The only way to stop it is to start another.

import { Trouble } from "./trouble.js";

// Seconds. Work that nobody waits for has usually compiled a grammar for the next request, so it gets a while to end.
const PATIENCE_WITH_ABANDONED = 15;

export class Python {
  /** `onProgress` hears how much has loaded, from 0 to 1, and then null. */
  constructor(setup, deadline, onProgress) {
    Object.assign(this, { setup, deadline, onProgress, waiting: [] });
    this.launch();
  }

  launch() {
    const { runtime, archive } = this.setup;
    const whole = (address) => new URL(address, location.href).href;
    this.isReady = false;
    this.worker = new Worker(new URL("python-worker.js", import.meta.url));
    this.worker.onerror = ({ message }) => this.fail(message);
    this.worker.onmessage = ({ data }) => this.hear(data);
    this.worker.postMessage({ ...this.setup, runtime: whole(runtime), archive: whole(archive) });
    this.onProgress(0);
  }

  hear({ progress, isReady, reply, failure }) {
    if (failure) return this.fail(failure);
    if (progress) return this.isReady || this.onProgress(progress);
    if (isReady) this.onProgress(null);
    this.isReady = true;
    this.finish()?.resolve(reply);
    this.next();
  }

  ask(request, signal) {
    if (!this.worker) this.launch();
    return new Promise((resolve, reject) => {
      this.waiting.push({ request, signal, resolve, reject });
      this.next();
    });
  }

  next() {
    if (!this.isReady || this.running) return;
    for (const job of this.waiting) if (job.signal?.aborted) job.reject(new Trouble({ cause: "Stopped." }));
    [this.running, ...this.waiting] = this.waiting.filter((job) => !job.signal?.aborted);
    if (!this.running) return;
    const began = performance.now();
    this.watch = setInterval(() => {
      const isInTheWay = this.running.signal?.aborted && this.waiting.length > 0;
      const seconds = (performance.now() - began) / 1000;
      if (seconds > Math.min(this.deadline, isInTheWay ? PATIENCE_WITH_ABANDONED : Infinity)) this.stop();
    }, 250);
    this.worker.postMessage(this.running.request);
  }

  finish() {
    const job = this.running;
    clearInterval(this.watch);
    this.running = null;
    return job;
  }

  stop() {
    if (!this.running) return;
    this.finish().reject(
      new Trouble({
        cause: `This takes more than ${this.deadline} seconds, so the workbench has stopped it.`,
        remedy: "Try a shorter sentence or a smaller grammar.",
      }),
    );
    this.worker.terminate();
    this.launch();
  }

  /** The next request tries again. */
  fail(reason) {
    console.error(reason);
    const { host } = new URL(this.setup.runtime, location.href);
    const problem = this.isReady
      ? { cause: "The work was cut off, perhaps for lack of memory.", remedy: "Try something smaller." }
      : { cause: `Python did not load from ${host}.`, remedy: "Are you online? A very old browser cannot run it." };
    this.worker.terminate();
    [this.worker, this.isReady] = [null, false];
    this.onProgress(null);
    for (const job of [this.finish(), ...this.waiting.splice(0)]) job?.reject(new Trouble(problem));
  }
}
