/**
 * The files behind an editor's pictures. A picture's node holds only a `source`, which never changes,
 * so undoing and redoing work while it is being uploaded.
 */
import { element } from '../../public/js/dom.js';
import { attach, holdingForm, sendFile } from '../../public/js/sending.js';
import { pictureAddress } from '../platform/rich-text/html.ts';
import type { Field } from './field.ts';

export interface Upload {
  fileId?: number;
  progress?: HTMLProgressElement;
  done: Promise<unknown>;
}

export class Uploads {
  readonly #all = new Map<string, Upload>();
  #latest: Promise<unknown> = Promise.resolve();
  /** Called when an upload has ended, well or not. */
  onEnd: (source: string, wentWell: boolean) => void = () => undefined;

  constructor(private readonly field: Field) {}

  of = (source: string) => this.#all.get(source);
  fileIdOf = (source: string) => this.of(source)?.fileId;

  /** A picture that the text had from the start. */
  keep(source: string, fileId: number): void {
    this.#all.set(source, { fileId, done: Promise.resolve() });
  }

  /** Returns the source for its node. */
  add(name: string, read: () => File | Promise<File>): string {
    const source = `upload:${this.#all.size}`;
    const progress = element('progress', { 'aria-label': this.field.word('uploading', name) });
    // One after another, so that a document with many pictures doesn't crowd the server.
    const done = this.#latest.then(async () => {
      const fileId = await this.#send(read, progress).catch(() => {
        this.field.say(this.field.word('failed', name));
        return undefined;
      });
      this.#all.set(source, { fileId, done });
      this.onEnd(source, fileId !== undefined);
      return fileId !== undefined;
    });
    this.#latest = done;
    this.#all.set(source, { progress, done });
    void holdingForm(this.field.form, done);
    return source;
  }

  /** A picture from elsewhere on the desk is copied, so that blacking it out leaves the original alone. */
  copy(fileId: number, name: string): string {
    const own = [...this.#all].find(([, upload]) => upload.fileId === fileId);
    if (own) return own[0];
    return this.add(name, async () => {
      const response = await fetch(`${this.field.base}/files/${fileId}`);
      const type = response.headers.get('Content-Type') ?? '';
      if (!response.ok || !type.startsWith('image/')) throw new Error('Not a picture');
      const given = /UTF-8''(.+)$/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
      return new File([await response.blob()], given ? decodeURIComponent(given) : name, { type });
    });
  }

  /** Never one that the browser has seen, because the picture may have been blacked out since. */
  addressOf(fileId: number): string {
    return `${this.field.base}${pictureAddress(fileId)}&at=${Date.now()}`;
  }

  async #send(read: () => File | Promise<File>, progress: HTMLProgressElement) {
    const { field } = this;
    const file = await read();
    const answer =
      file.size > field.largest
        ? { html: '', problem: field.word('tooLarge', file.name) }
        : await sendFile(`${field.base}/files`, file, progress);
    if (!answer) throw new Error('No answer');
    const fileId = Number(/value="(\d+)\/picture\//.exec(answer.html)?.[1]);
    if (fileId) return fileId;
    if (answer.problem) field.say(answer.problem);
    else this.putAside(file, answer.html);
    return undefined;
  }

  /** A file that can't stand in the text is attached, if the form takes attachments. */
  putAside(file: File, storedRow?: string): void {
    const { field } = this;
    if (!attach(field.form, [storedRow ?? file]))
      field.say(field.word(field.largest ? 'notPicture' : 'noPictures', file.name));
  }
}
