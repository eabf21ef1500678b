package transit.engine.run;

import transit.api.Route;
import transit.api.Stage;
import transit.api.problem.Track;
import transit.engine.audit.AuditReport;

/** A provider's track, the route that it stands for, and what the audit made of that. */
record Candidate(Track track, Route route, AuditReport audit) {
  /** Returns a stage's record with these figures added. */
  Stage.Builder describe(Stage.Builder stage) {
    return stage.exposure(audit.exposure()).time(audit.time()).route(route);
  }
}
