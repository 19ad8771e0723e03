import { Value } from "@kit/core";
import type { Observer } from "@kit/core/observer";
import type { Recorder } from "./recorder.ts";
import type { Skipper } from "./skipper.ts";
import { traceOf } from "./trace.ts";

/** The observer of a rebuild: it hands what the build reads to the recorder, and lets the skipper stand in for pages. */
export function observerOf(recorder: Recorder, skipper: Skipper, end: (complete: boolean) => void): Observer {
  const { stamps, sources, outputs, inner } = recorder;
  return {
    ...inner,
    ask(query, name, answer) {
      recorder.read(query, name);
      return recorder.untracked(() => inner.ask(query, name, answer));
    },
    readFile(path, read) {
      stamps.paths.add(path);
      try {
        return inner.readFile(path, () => (recorder.trace ? stamps.read(path, read) : read()));
      } finally {
        recorder.read("file", path);
      }
    },
    imported: (path, exports) => recorder.readModule(path, exports),
    callFunction: (name, item, context, args) =>
      item.replay ? recorder.call(name, item, context, args) : inner.callFunction(name, item, context, args),
    unrecorded: (work) => recorder.untracked(work),
    readData(page) {
      const { trace } = recorder;
      if (!trace) return inner.readData(page);
      return recorder.readData(
        page,
        trace.untracked(() => inner.readData(page)),
        trace,
      );
    },
    beginShared: () => recorder.begin(),
    loadSource: (path) => sources.read(path),
    renderContent: (page) => skipper.content(page),
    buildPage: (page, make) => skipper.build(page, make),
    caused(effect) {
      const trace = traceOf(Value.current);
      inner.caused(effect);
      if ("made" in effect) outputs.noteLazy(effect.made.path, effect.made.content ?? "");
      else if (!trace || "doubtful" in effect) return;
      else if ("unseen" in effect) trace.always ??= effect.unseen;
      else if ("warned" in effect) trace.warnings = [...(trace.warnings ?? []), effect.warned];
      else if (trace.isNew("emitted", effect.emitted.path)) {
        trace.emitted ??= [];
        trace.emitted.push(outputs.note(effect.emitted));
      }
    },
    reached(point) {
      if (point === "rendered") skipper.restoreNotes();
      else if (point === "finished" || point === "stopped") {
        end(point === "finished");
        recorder.over = true;
      }
    },
  };
}
