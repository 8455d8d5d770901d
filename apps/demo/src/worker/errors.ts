/** Comlink keeps only an error's name, message and stack, and the page needs the data of an `InputError` too. */
import { type ErrorDetails, InputError, type InputErrorCode, type Phrase } from "@cf/core";
import { type TransferHandler, transferHandlers } from "comlink";

interface Refusal extends ErrorDetails, Phrase {
  readonly code: InputErrorCode;
}

/** Both ends of the worker call this before their first message. */
export function carryInputErrors(): void {
  const plain = transferHandlers.get("throw") as TransferHandler<{ value: unknown }, object>;
  const carrying: TransferHandler<{ value: unknown }, { refusal?: Refusal }> = {
    canHandle: plain.canHandle,
    serialize: (thrown) =>
      thrown.value instanceof InputError ? [{ refusal: { ...thrown.value } }, []] : plain.serialize(thrown),
    deserialize(sent) {
      if (sent.refusal) throw new InputError(sent.refusal.code, sent.refusal, sent.refusal);
      return plain.deserialize(sent);
    },
  };
  transferHandlers.set("throw", carrying);
}
