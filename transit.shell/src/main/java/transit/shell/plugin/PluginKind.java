package transit.shell.plugin;

/** What a new plugin can be started as. */
enum PluginKind {
  DETECTION,
  DISCRETIZER,
  CSPP,
  REFINER,
  NLP,
  BOUND,
  FORMAT,
  CURRENT,
  COMMAND
}
