/** The form in which what was read is stored. The service and toroa run share it. */
@API(status = API.Status.INTERNAL)
package org.toroa.ingest.batch;

import org.apiguardian.api.API;
