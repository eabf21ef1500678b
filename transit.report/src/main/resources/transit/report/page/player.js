// The time slider, and the button that plays it.

class Player {
  /** A whole voyage plays in so many milliseconds. */
  static LASTS = 20_000;

  /** Calls moved(hours) as the time changes. Hours count from the start of the route. */
  constructor(element, moved) {
    Object.assign(this, { element, moved, hours: 0, playing: false });
    [this.button, this.slider, this.output] = element.children;
    this.button.addEventListener('click', () => (this.playing ? this.pause() : this.play()));
    this.slider.addEventListener('input', () => {
      this.pause();
      moved((this.total * this.slider.value) / this.slider.max);
    });
  }

  /** Takes the plan to play, and keeps the time if that lasts as long. */
  show(plan, clock) {
    this.element.classList.toggle('off', !clock);
    this.total = plan.hours;
    this.leaves = clock && clock.departure !== false && clock.departure + 3.6e6 * (clock.delay + plan.begins);
    if (!clock) this.pause();
    this.set(clock ? this.hours : 0);
  }

  set(hours) {
    this.hours = clamp(hours, 0, this.total);
    this.slider.value = (this.slider.max * this.hours) / this.total;
    const date = this.leaves && new Date(this.leaves + 3.6e6 * this.hours + 500).toISOString().slice(0, 16).replace('T', ' ');
    this.output.textContent = clockText(this.hours) + (date ? ` · ${date} UTC` : '');
    this.slider.ariaValueText = this.output.textContent;
  }

  play() {
    if (this.hours >= this.total) this.set(0);
    this.playing = true;
    this.button.textContent = 'Pause';
    const step = (before) => {
      this.frame = requestAnimationFrame((now) => {
        this.moved(this.hours + (this.total * Math.max(0, now - before)) / Player.LASTS);
        if (this.hours < this.total) step(now);
        else this.pause();
      });
    };
    step(performance.now());
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.playing = false;
    this.button.textContent = 'Play';
  }
}
