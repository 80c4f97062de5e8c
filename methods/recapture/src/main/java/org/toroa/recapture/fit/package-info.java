/** The multi-event likelihood, and its maximum. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture.fit;

import org.apiguardian.api.API;
