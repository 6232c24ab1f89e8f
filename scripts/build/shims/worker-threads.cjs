// Takes the place of worker_threads in write-file-atomic, which wants only a number for the name of
// its temporary file. Node wraps process.chdir when that module is loaded.
exports.threadId = 0;
