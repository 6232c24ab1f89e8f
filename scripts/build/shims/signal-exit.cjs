// Takes the place of signal-exit, which patches `process` and listens for 18 signals. The library
// cleans up at exit by itself, and its lock survives an owner that a signal has ended.
const onExit = () => () => {};

// proper-lockfile calls the module, and write-file-atomic its member.
module.exports = Object.assign(onExit, { onExit });
