// Takes the place of graceful-fs, which patches `fs` and `process` when it is loaded.
module.exports = require('node:fs');
