import { replay } from "@kit/replay";
import { expect, test } from "vitest";

test("rendering that waits for nothing stays synchronous", () => {
  expect(replay(({ call }) => call("double", [2], () => 4))).toBe(4);
});

test("each call is made once and in order, and a result can steer the template", async () => {
  const made = [];
  const result = await replay(({ call }) => {
    const now = (n) => call("now", [n], () => made.push(`now ${n}`) && n);
    const later = (n) => call("later", [n], async () => made.push(`later ${n}`) && n + 1);
    return [now(1), later(1) === 2 ? later(later(1)) : "wrong", now(1)].join();
  });
  expect(result).toBe("1,3,1");
  expect(made).toEqual(["now 1", "later 1", "later 1", "later 2", "now 1"]);
});

test("a template that catches errors, or changes what it is given, still comes out right", async () => {
  const result = await replay(({ call }) => {
    const lists = [call("now", [], () => [1, 2]).reverse(), call("later", [], async () => [3, 4]).reverse()];
    try {
      return `${lists} ${call("last", [], async () => "done")}`;
    } catch {
      return "caught";
    }
  });
  expect(result).toBe("2,1,4,3 done");
});

test("arguments that never stay the same are an error, not a build that never ends", async () => {
  let count = 0;
  const result = replay(({ call }) => call("stamp", [count++], async () => ""));
  await expect(result).rejects.toMatchObject({ code: "unsteady-arguments" });
});
