import { load } from 'cheerio';

const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

/** A response, with what a person would see on it and could do from it. */
class Page {
  constructor(visitor, response, bytes) {
    const url = new URL(response.url);
    Object.assign(this, { visitor, bytes, status: response.status, headers: response.headers });
    this.path = url.pathname + url.search;
    this.html = bytes.toString();
    this.$ = load(/html|xml/.test(response.headers.get('content-type') ?? '') ? this.html : '');
  }

  get text() {
    return squeezed(this.$('main').text());
  }

  get notice() {
    return squeezed(this.$('.notice.good').text());
  }

  get errors() {
    return this.all('.summary li');
  }

  get json() {
    return JSON.parse(this.html);
  }

  /** The number at the end of the address. */
  get id() {
    return Number(/(\d+)$/.exec(this.path.split('?')[0])[1]);
  }

  all(selector) {
    return this.$(selector)
      .toArray()
      .map((element) => squeezed(this.$(element).text()));
  }

  value(name) {
    const inMain = this.$(`main [name="${name}"]`);
    const fields = inMain.length > 0 ? inMain : this.$(`[name="${name}"]`);
    if (fields.is('select')) return squeezed(fields.find(`option[value="${fields.val()}"]`).text());
    return fields.is('[type=radio]') ? fields.filter('[checked]').val() : fields.val();
  }

  follow(text) {
    const link = this.$('a').filter((_, a) => squeezed(this.$(a).text()) === text);
    if (link.length === 0) throw new Error(`No link "${text}" on ${this.path}: ${this.text}`);
    return this.visitor.get(link.attr('href'));
  }

  /** Sends a form as a browser would. A select takes an option's text; a Blob is a chosen file. */
  press(label, fields = {}, within = 'body') {
    const { $ } = this;
    const buttons = $(`${within} button:not([hidden])`).toArray();
    const names = (b) => [
      $(b).attr('aria-label'),
      $(b).text(),
      ...$(b)
        .children()
        .toArray()
        .map((c) => $(c).text()),
    ];
    const button = $(buttons.find((b) => names(b).some((name) => squeezed(name ?? '') === label)));
    if (button.length === 0) throw new Error(`No button "${label}" on ${this.path}: ${this.text}`);
    const form = button.attr('form') ? $(`#${button.attr('form')}`) : button.closest('form');

    const values = {};
    const outside = $(`[form="${form.attr('id')}"]:not(button)`).serializeArray();
    for (const { name, value } of [...form.serializeArray(), ...outside])
      (values[name] ??= []).push(value);
    if (button.attr('name')) values[button.attr('name')] = [button.attr('value')];
    for (const [name, value] of Object.entries(fields)) {
      const options = $(`select[name="${name}"] option`).toArray();
      const option = options.find((o) => squeezed($(o).text()) === value);
      values[name] = option ? $(option).attr('value') : value;
    }
    const action = button.attr('formaction') ?? form.attr('action');
    if (form.attr('method') !== 'post') return this.visitor.get(`${action}?${encoded(values)}`);
    const multipart = form.attr('enctype') === 'multipart/form-data';
    return this.visitor.request(action, { method: 'POST', body: encoded(values, multipart) });
  }
}

function encoded(values, multipart = false) {
  const body = multipart ? new FormData() : new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    for (const one of [value].flat()) body.append(name, one);
  }
  return body;
}

/** A browser without JavaScript: it keeps cookies and follows redirects. */
export class Visitor {
  cookies = new Map();

  constructor(origin, headers = {}) {
    this.origin = origin;
    this.headers = headers;
  }

  async request(path, { follow = true, ...options } = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { cookie, ...this.headers, ...options.headers };
    const response = await fetch(new URL(path, this.origin), {
      ...options,
      headers,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const page = new Page(this, response, Buffer.from(await response.arrayBuffer()));
    const location = response.headers.get('location');
    return location && follow ? this.get(new URL(location, response.url).href) : page;
  }

  get(path, options) {
    return this.request(path, options);
  }

  async token() {
    return (
      (await this.get('/no-such-page')).$('[name=_csrf]').val() ??
      (await this.get('/login')).value('_csrf')
    );
  }

  /** Posts whatever it is given, with a genuine token. */
  async post(path, fields = {}, options = {}) {
    const body = encoded({ _csrf: await this.token(), ...fields }, options.multipart);
    return this.request(path, { method: 'POST', body, ...options });
  }

  async submit(path, button, fields, within) {
    return (await this.get(path)).press(button, fields, within);
  }
}
