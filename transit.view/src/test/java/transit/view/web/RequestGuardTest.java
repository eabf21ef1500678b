package transit.view.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class RequestGuardTest {
  private final RequestGuard guard = new RequestGuard(8400);

  @Test
  void eachMapHasItsOwnToken() {
    assertNotEquals(guard.root(), new RequestGuard(8400).root());
  }

  @Test
  void anInvitationWorksOnceAndIsNoToken() {
    assertFalse(guard.redeem("/"));
    String invitation = guard.invite();
    assertEquals(Optional.empty(), guard.afterToken(invitation + "scenario"));
    assertFalse(guard.redeem(guard.root()));
    assertTrue(guard.redeem(invitation));
    assertFalse(guard.redeem(invitation));
  }
}
