/** The method recapture. Its settings and records are in org.toroa.models.recapture. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture;

import org.apiguardian.api.API;
