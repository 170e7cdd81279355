// The clock of High Resolution Time. It starts when the context is opened.
const timeOrigin = host.timeOrigin();

const performance = {
  timeOrigin,
  now: () => host.now(),
  toJSON: () => ({ timeOrigin }),
};

module.exports = { performance };
