// Talks to the server: sends edits in order, and waits for updates.

class Server {
  /**
   * Calls updated(update, foreign) for each update, where foreign tells of a change that is no edit
   * of this page's. Calls changed() when the work that is awaited changes.
   */
  constructor(updated, changed) {
    Object.assign(this, { updated, changed });
    /** The revision that the scenario will have once the edits sent so far are made. */
    this.revision = 0;
    this.queue = Promise.resolve();
    /** Changes that the page shows ahead of the server, each with the revision that lacks it. */
    this.ahead = [];
  }

  /** Takes updates for as long as the server is there. */
  async listen() {
    for (let after = 0; ; ) {
      const response = await this.fetch(`update?after=${after}`);
      if (response.status === 204) continue;
      const update = await response.json();
      after = update.number;
      const foreign = update.revision > this.revision;
      this.revision = Math.max(this.revision, update.revision);
      this.ahead = this.ahead.filter(({ revision }) => revision >= update.revision);
      this.latest = update;
      this.updated(update, foreign);
    }
  }

  /** Whether the last update lacks an edit that has been sent. */
  get behind() {
    return !this.latest || this.latest.revision < this.revision;
  }

  /** Makes an edit. apply(scene) shows it until an update does; errors show in an element. */
  edit(fields, errorPlace, apply) {
    this.wanted = null;
    const edit = { revision: this.revision++, apply };
    if (apply) this.ahead.push(edit);
    this.post('edit', { ...fields, revision: edit.revision }, errorPlace, () => {
      this.ahead = [];
      this.revision = Math.min(this.revision, Math.max(edit.revision, this.latest.revision));
      this.updated(this.latest);
    });
  }

  /** Sends a request after all earlier ones. */
  post(path, fields, errorPlace, refused = () => {}) {
    this.wanted = null;
    Server.clearErrors();
    this.changed();
    this.queue = this.queue
      .then(() => this.fetch(path, fields))
      .catch((error) => {
        refused();
        Server.showError(errorPlace, error);
      });
  }

  /**
   * Shows the route for an edit that is still being dragged. Only one is planned at a time, and
   * then the newest: were each to cancel the last, none would finish while the pointer moves.
   */
  async preview(fields, errorPlace) {
    this.wanted = fields;
    if (this.previewing) return;
    this.previewing = true;
    while (this.wanted) {
      await this.queue;
      const next = this.wanted;
      this.wanted = null;
      if (!next) break;
      await this.fetch('preview', { ...next, revision: this.revision }).then(Server.clearErrors, (error) => {
        // A preview that the edit itself has overtaken is no fault.
        if (error.status !== 409) Server.showError(errorPlace, error);
      });
    }
    this.previewing = false;
  }

  async download(path, name, errorPlace) {
    Server.clearErrors();
    try {
      await this.queue;
      const href = URL.createObjectURL(await (await this.fetch(path)).blob());
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      Server.showError(errorPlace, error);
    }
  }

  async fetch(path, fields) {
    const response = await fetch(path, fields && { method: 'POST', body: new URLSearchParams(fields) }).catch(() => {
      throw new Error('the map is closed; run view again to open a new one');
    });
    if (response.ok) return response;
    throw Object.assign(new Error(await response.text()), { status: response.status });
  }

  static showError(place, { message }) {
    place.textContent = sentence(message);
    place.classList.remove('off');
  }

  static clearErrors() {
    all('[role=alert]').forEach((place) => place.classList.add('off'));
  }
}

/** A message as a sentence, unless it begins with the name of a file or a key. */
const sentence = (message) => (/^\S*[:.]/.test(message) ? message : `${message[0].toUpperCase()}${message.slice(1)}.`);
