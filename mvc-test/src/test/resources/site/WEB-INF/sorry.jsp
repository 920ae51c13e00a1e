<%@ page isErrorPage="true" %>Sorry: ${pageContext.errorData.statusCode}
