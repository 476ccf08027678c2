@echo off
rem Starts Borrowkit. JAVA_HOME chooses the Java runtime; JAVA_OPTS adds options, such as -Xmx4g.
setlocal
set "BORROWKIT_JAVA=java"
if defined JAVA_HOME set "BORROWKIT_JAVA=%JAVA_HOME%\bin\java"
rem Java refuses to start with two collectors, so ours gives way to one that the user names.
set "BORROWKIT_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "BORROWKIT_COLLECTOR="
"%BORROWKIT_JAVA%" %BORROWKIT_COLLECTOR% -Xms48m %JAVA_OPTS% "-Dborrowkit.home=%~dp0.." -cp "%~dp0..\lib\*" org.borrowkit.cli.internal.Main %*
exit /b %ERRORLEVEL%
