namespace CongestVerify;

/// <summary>Input that cannot be used. The message names the cause and is fit to show to a user as it is.</summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
