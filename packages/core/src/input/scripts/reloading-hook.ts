import type { InitializeHook, ResolveHook } from "node:module";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

// Node runs this in its loader's thread, once a script that others import has been edited.

const urls = new Map<string, string>();
let port: MessagePort;

export const initialize: InitializeHook<MessagePort> = (given) => {
  port = given;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  for (let sent = receiveMessageOnPort(port); sent; sent = receiveMessageOnPort(port))
    urls.set(sent.message[0], sent.message[1]);
  const resolved = await next(specifier, context);
  return { ...resolved, url: urls.get(resolved.url) ?? resolved.url };
};
