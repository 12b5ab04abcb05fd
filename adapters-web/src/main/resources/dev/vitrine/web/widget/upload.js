// @ts-check
import { answerOf, headersOf, urlOf } from './client.js';

const UPLOAD_TIMEOUT_MS = 300_000;

/** Sends a file. It uses XMLHttpRequest, since fetch does not report how much has been sent.
 * @param {Session} session @param {string} path @param {Blob} file @param {string} key @param {(share: number) => void} onProgress */
export async function upload(session, path, file, key, onProgress) {
  const call = new XMLHttpRequest();
  call.open('POST', urlOf(path));
  call.timeout = UPLOAD_TIMEOUT_MS;
  const headers = { ...headersOf(session), 'Content-Type': 'application/octet-stream', 'Idempotency-Key': key };
  Object.entries(headers).forEach(([name, value]) => call.setRequestHeader(name, value));
  call.upload.onprogress = ({ loaded }) => onProgress(loaded / Math.max(1, file.size));
  await new Promise((resolve, reject) => {
    call.onload = resolve;
    call.onerror = call.ontimeout = call.onabort = reject;
    call.send(file);
  });
  return answerOf(new Response(call.responseText, { status: call.status }));
}
