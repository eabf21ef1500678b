// The button that finds sites for more sensors.

class Placing {
  constructor(server) {
    this.server = server;
    byId('place').addEventListener('click', () => (this.busy ? server.post('stop-placing', {}, byId('place-error')) : this.place()));
  }

  /** It is not queued with the edits, so that one of them can overtake it, which stops it. */
  async place() {
    Server.clearErrors();
    this.showBusy(true);
    try {
      await this.server.queue;
      const fields = { count: byId('place-count').value, model: byId('place-model').value, revision: this.server.revision };
      const warnings = await (await this.server.fetch('place', fields)).text();
      if (warnings) Server.showError(byId('place-error'), { message: warnings });
    } catch (error) {
      if (error.status !== 409) Server.showError(byId('place-error'), error);
    }
    this.showBusy(false);
  }

  showBusy(busy) {
    this.busy = busy;
    byId('place').textContent = busy ? 'Stop searching' : 'Place sensors';
  }

  show({ canPlace, models }) {
    byId('placing').classList.toggle('off', !canPlace || !models.length);
    Panel.fill(byId('place-model'), models.map((name) => [name, name]));
  }
}
