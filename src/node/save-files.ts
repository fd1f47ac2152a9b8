import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../base/input-error.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import type { Message } from "../i18n/message.js";

/** File content, either complete or as chunks generated during the write. */
export type FileContent = string | Uint8Array | AsyncIterable<string>;

const WRITE_ERROR_MESSAGES: Partial<Record<string, () => Message>> = {
  ENOENT: outputMessages.noDirectory,
  ENOTDIR: outputMessages.noDirectory,
  EACCES: outputMessages.denied,
  EPERM: outputMessages.denied,
  EBUSY: outputMessages.busy,
  EROFS: outputMessages.readOnlyDisk,
  ENOSPC: outputMessages.diskFull,
  EDQUOT: outputMessages.diskFull,
  EFBIG: outputMessages.tooLarge,
  ENAMETOOLONG: outputMessages.nameTooLong,
  ELOOP: outputMessages.linkLoop,
};

/** Returns the cause of a failed write system call, or `undefined` if `error` is any other kind of error. */
export function describeWriteError(error: unknown): Message | string | undefined {
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  return syscall && (WRITE_ERROR_MESSAGES[code]?.() ?? message);
}

function toWriteError(error: unknown, path: string): unknown {
  const cause = describeWriteError(error);
  return cause ? new InputError(outputMessages.cannotWrite({ path, cause })) : error;
}

/** Resolves `path` to its target file and a temporary path in the same directory. */
function resolveDestination(path: string) {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    throw new InputError(outputMessages.cannotWrite({ path, cause: outputMessages.notAFile() }));
  // A rename would replace a read-only file, so check write permission first.
  if (existing) accessSync(path, constants.W_OK);
  const target = existing ? realpathSync(path) : path;
  // The temporary name has a fixed length, because the target's name may already have the maximum length.
  const tempPath = join(dirname(target), `.spotbeam-${Math.random().toString(36).slice(2, 10)}.tmp`);
  return { path, target, tempPath, mode: existing?.mode };
}

/** Throws the error that `saveFiles` would throw for `path`, as far as it can be detected in advance. */
export function checkWritable(path: string): void {
  try {
    const { tempPath } = resolveDestination(path);
    writeFileSync(tempPath, "", { flag: "wx" });
    rmSync(tempPath);
  } catch (error) {
    throw toWriteError(error, path);
  }
}

const WRITE_BUFFER_BYTES = 2 ** 20;

function isInMemoryContent(content: FileContent): content is string | Uint8Array {
  return typeof content === "string" || content instanceof Uint8Array;
}

/**
 * Concatenates small `chunks` into `WRITE_BUFFER_BYTES`, because each write is a round trip to the thread pool. The
 * buffer is reused, so each result must be written before the next is requested.
 */
async function* bufferChunks(chunks: AsyncIterable<string>): AsyncGenerator<Uint8Array | string> {
  const buffer = Buffer.allocUnsafe(WRITE_BUFFER_BYTES);
  let byteCount = 0;
  for await (const chunk of chunks) {
    const maxChunkBytes = 3 * chunk.length;
    if (byteCount + maxChunkBytes > buffer.length) {
      yield buffer.subarray(0, byteCount);
      byteCount = 0;
    }
    if (maxChunkBytes > buffer.length) yield chunk;
    else byteCount += buffer.write(chunk, byteCount);
  }
  yield buffer.subarray(0, byteCount);
}

/**
 * Replaces `files` atomically, and only after all are written, so that an error or an abort leaves existing files
 * intact.
 */
export async function saveFiles(
  files: ReadonlyMap<string, FileContent>,
  signal?: AbortSignal,
): Promise<void> {
  const destinations: ReturnType<typeof resolveDestination>[] = [];
  let currentPath = "";
  try {
    for (const [path, content] of files) {
      currentPath = path;
      const destination = resolveDestination(path);
      destinations.push(destination);
      await writeFile(destination.tempPath, isInMemoryContent(content) ? content : bufferChunks(content), {
        flag: "wx",
        signal,
      });
      if (destination.mode !== undefined) chmodSync(destination.tempPath, destination.mode);
    }
    signal?.throwIfAborted();
    for (const { path, tempPath, target } of destinations) {
      currentPath = path;
      renameSync(tempPath, target);
    }
  } catch (error) {
    // Ignore cleanup errors, such as for a temporary file that could not be created, and report the original error.
    await Promise.allSettled(destinations.map(async ({ tempPath }) => rmSync(tempPath, { force: true })));
    throw toWriteError(error, currentPath);
  }
}
