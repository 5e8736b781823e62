using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace CongestVerify.Analyzers;

/// <summary>
/// Flags code that runs at a node and shares state with other nodes, or escapes the simulator. Code runs at a node if it is given
/// one, or is reached from such code within the compilation.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NodeProgramAnalyzer : DiagnosticAnalyzer
{
    private const string Changed = "this code changes", Assignable = "is neither const nor readonly", Topology = "shows it the whole graph";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        ImmutableArray.Create(Rules.Static, Rules.Captured, Rules.Unrepeatable, Rules.ForeignAwait, Rules.EndlessTurn);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var findings = new Findings();
            start.RegisterOperationBlockAction(block =>
            {
                foreach (var operation in block.OperationBlocks.SelectMany(body => body.DescendantsAndSelf()))
                    new Site(findings, operation, [.. Code.Enclosing(operation, block.OwningSymbol)]).Inspect();
            });
            start.RegisterCompilationEndAction(end =>
            {
                foreach (var fault in findings.Faults()) end.ReportDiagnostic(fault);
            });
        });
    }

    /// <summary>One operation, with the functions around it, innermost first.</summary>
    private sealed class Site(Findings findings, IOperation operation, ISymbol[] enclosing)
    {
        private ISymbol Function => enclosing[0];

        private ISymbol Member => enclosing[enclosing.Length - 1];

        public void Inspect()
        {
            if (operation is IBlockOperation && Function is IMethodSymbol method && Code.TakesNode(method)) findings.Programs.Add(method);
            foreach (var root in Code.Roots(Code.Written(operation))) Change(root, null);
            if (Code.IsOurs(operation.Type, "Graph") && Code.Roots(operation).FirstOrDefault() is { } holder) Share(holder, Topology, null);

            switch (operation)
            {
                case IAnonymousFunctionOperation lambda:
                    findings.Uses.Add((Function, lambda.Symbol));
                    break;
                case IInvocationOperation call:
                    Use(call.TargetMethod, call.Instance);
                    break;
                case IObjectCreationOperation { Constructor: { } constructor }:
                    Use(constructor, null);
                    break;
                case IMethodReferenceOperation reference:
                    Use(reference.Method, reference.Instance);
                    SharedReceiver(reference);
                    break;
                case IMemberReferenceOperation reference:
                    if (Code.IsAssignableStatic(reference.Member)) Share(reference, Assignable, null);
                    Use((reference.Member as IPropertySymbol)?.GetMethod ?? reference.Member, reference.Instance);
                    break;
                case IAwaitOperation { Operation.Type: { TypeKind: not TypeKind.Error } type } when !Code.IsOurs(type, "Wait", "NodeTask"):
                    Suspect(Rules.ForeignAwait, operation, [type.Name]);
                    break;
                case ILoopOperation loop when Code.IsEndless(loop):
                    Suspect(Rules.EndlessTurn, operation, []);
                    break;
            }
        }

        private void Use(ISymbol member, IOperation? receiver)
        {
            if (Code.IsUnrepeatable((member as IMethodSymbol)?.AssociatedSymbol ?? member))
                Suspect(Rules.Unrepeatable, operation, [member.ContainingType.ToDisplayString()]);
            if (member is not IMethodSymbol method) return;
            findings.Uses.Add((Function, method.OriginalDefinition));
            foreach (var root in Code.Roots(receiver)) Change(root, method.OriginalDefinition);
        }

        /// <summary>In <c>NodeProgram.Congest(algorithm.Run)</c>, every node runs on one object.</summary>
        private void SharedReceiver(IMethodReferenceOperation reference)
        {
            if (reference.Instance is null || reference.Method.MethodKind == MethodKind.LocalFunction || !Code.TakesNode(reference.Method)) return;
            var fault = Diagnostic.Create(Rules.Captured, reference.Syntax.GetLocation(), reference.Method.ContainingType.Name, $"{reference.Method.Name} changes");
            findings.Suspects.Add((reference.Method.OriginalDefinition, fault, Function, reference.Method.OriginalDefinition));
        }

        /// <summary>A write to what the root holds; with a callee, only if that method turns out to change its object.</summary>
        private void Change(IOperation root, ISymbol? callee)
        {
            if (root is IInstanceReferenceOperation || IsObjectState(root))
            {
                if (callee is null) findings.ChangeThemselves.Add(Member);
                else findings.OwnCalls.Add((Member, callee));
            }
            Share(root, Changed, callee);
        }

        private void Share(IOperation root, string how, ISymbol? callee)
        {
            var variable = (root as ILocalReferenceOperation)?.Local ?? (ISymbol?)(root as IParameterReferenceOperation)?.Parameter;
            if (root is IMemberReferenceOperation member) Suspect(Rules.Static, root, [member.Member.Name, Code.IsAssignableStatic(member.Member) ? Assignable : how], null, callee);
            else if (variable is null || IsObjectState(root)) Suspect(Rules.Captured, root, [variable?.Name ?? "this", how], Member, callee, onlyInPrograms: true);
            else Suspect(Rules.Captured, root, [variable.Name, how], variable.ContainingSymbol, callee);
        }

        /// <summary>A parameter of a primary constructor, used as a field.</summary>
        private bool IsObjectState(IOperation root) =>
            root is IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
            && !SymbolEqualityComparer.Default.Equals(constructor, Member);

        private void Suspect(DiagnosticDescriptor rule, IOperation at, object[] details, ISymbol? owner = null, ISymbol? callee = null, bool onlyInPrograms = false)
        {
            // An object's state is plainly shared only where a program is made from a closure over it.
            if (onlyInPrograms && !enclosing.Take(enclosing.Length - 1).OfType<IMethodSymbol>().Any(Code.TakesNode)) return;
            if (SymbolEqualityComparer.Default.Equals(owner, Function)) return;
            findings.Suspects.Add((Function, Diagnostic.Create(rule, at.Syntax.GetLocation(), details), owner, callee));
        }
    }
}
