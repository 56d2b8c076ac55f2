package io.lotwheel.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.kernel.Json;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Answers what no resource has taken. Without it, the pages would answer a mistyped route with 200. */
@WebServlet("/api/*")
public class UnknownRoutes extends HttpServlet {
    static final String DETAIL = "There is nothing at this address. The routes are listed at /q/openapi.";

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        response.setContentType(Problem.MEDIA_TYPE);
        response.getOutputStream()
                .write(Json.write(new Problem(response.getStatus(), DETAIL).document())
                        .getBytes(UTF_8));
    }
}
