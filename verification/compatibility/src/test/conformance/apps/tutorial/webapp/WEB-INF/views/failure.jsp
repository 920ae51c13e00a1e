<%@ page isErrorPage="true" %>failed: ${exception.message} / <%= exception == null ? "none" : exception.getMessage() %>
${pageContext.errorData.statusCode} ${pageContext.errorData.requestURI} ${requestScope['jakarta.servlet.error.message']}
