// npm runs `prepare`, and not `prepack`, in the temporary clone that it makes to install from a git URL.
// It also runs it at every `npm install` in a checkout, where nobody asked for a build.
if (/[\\/]git-clone[^\\/]*$/.test(process.cwd())) await import("./build.mjs");
